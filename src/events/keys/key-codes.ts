/** No key, or a character with no key code. */
export const WXK_NONE = 0;
/** The character of Ctrl+A. */
export const WXK_CONTROL_A = 1;
/** The character of Ctrl+B. */
export const WXK_CONTROL_B = 2;
/** The character of Ctrl+C. */
export const WXK_CONTROL_C = 3;
/** The character of Ctrl+D. */
export const WXK_CONTROL_D = 4;
/** The character of Ctrl+E. */
export const WXK_CONTROL_E = 5;
/** The character of Ctrl+F. */
export const WXK_CONTROL_F = 6;
/** The character of Ctrl+G. */
export const WXK_CONTROL_G = 7;
/** Backspace. */
export const WXK_BACK = 8;
/** The character of Ctrl+H. */
export const WXK_CONTROL_H = 8;
/** The character of Ctrl+I. */
export const WXK_CONTROL_I = 9;
/** Tab. */
export const WXK_TAB = 9;
/** The character of Ctrl+J. */
export const WXK_CONTROL_J = 10;
/** The character of Ctrl+K. */
export const WXK_CONTROL_K = 11;
/** The character of Ctrl+L. */
export const WXK_CONTROL_L = 12;
/** The character of Ctrl+M. */
export const WXK_CONTROL_M = 13;
/** Enter. */
export const WXK_RETURN = 13;
/** The character of Ctrl+N. */
export const WXK_CONTROL_N = 14;
/** The character of Ctrl+O. */
export const WXK_CONTROL_O = 15;
/** The character of Ctrl+P. */
export const WXK_CONTROL_P = 16;
/** The character of Ctrl+Q. */
export const WXK_CONTROL_Q = 17;
/** The character of Ctrl+R. */
export const WXK_CONTROL_R = 18;
/** The character of Ctrl+S. */
export const WXK_CONTROL_S = 19;
/** The character of Ctrl+T. */
export const WXK_CONTROL_T = 20;
/** The character of Ctrl+U. */
export const WXK_CONTROL_U = 21;
/** The character of Ctrl+V. */
export const WXK_CONTROL_V = 22;
/** The character of Ctrl+W. */
export const WXK_CONTROL_W = 23;
/** The character of Ctrl+X. */
export const WXK_CONTROL_X = 24;
/** The character of Ctrl+Y. */
export const WXK_CONTROL_Y = 25;
/** The character of Ctrl+Z. */
export const WXK_CONTROL_Z = 26;
/** Escape. */
export const WXK_ESCAPE = 27;
/** Space. */
export const WXK_SPACE = 32;
/** Delete. */
export const WXK_DELETE = 127;
/** The lowest code of a key that is no character. */
export const WXK_START = 300;
/** Cancel. */
export const WXK_CANCEL = 303;
/** Clear. */
export const WXK_CLEAR = 305;
/** Shift. */
export const WXK_SHIFT = 306;
/** Alt. */
export const WXK_ALT = 307;
/** The same as `WXK_CONTROL`. */
export const WXK_COMMAND = 308;
/** Control. */
export const WXK_CONTROL = 308;
/** The same as `WXK_CONTROL`. */
export const WXK_RAW_CONTROL = 308;
/** The Menu key. */
export const WXK_MENU = 309;
/** Pause. */
export const WXK_PAUSE = 310;
/** Caps Lock. */
export const WXK_CAPITAL = 311;
/** End. */
export const WXK_END = 312;
/** Home. */
export const WXK_HOME = 313;
/** The left arrow. */
export const WXK_LEFT = 314;
/** The up arrow. */
export const WXK_UP = 315;
/** The right arrow. */
export const WXK_RIGHT = 316;
/** The down arrow. */
export const WXK_DOWN = 317;
/** Select. */
export const WXK_SELECT = 318;
/** Print Screen. */
export const WXK_PRINT = 319;
/** Execute. */
export const WXK_EXECUTE = 320;
/** Snapshot. */
export const WXK_SNAPSHOT = 321;
/** Insert. */
export const WXK_INSERT = 322;
/** Help. */
export const WXK_HELP = 323;
/** Keypad 0. */
export const WXK_NUMPAD0 = 324;
/** Keypad 1. */
export const WXK_NUMPAD1 = 325;
/** Keypad 2. */
export const WXK_NUMPAD2 = 326;
/** Keypad 3. */
export const WXK_NUMPAD3 = 327;
/** Keypad 4. */
export const WXK_NUMPAD4 = 328;
/** Keypad 5. */
export const WXK_NUMPAD5 = 329;
/** Keypad 6. */
export const WXK_NUMPAD6 = 330;
/** Keypad 7. */
export const WXK_NUMPAD7 = 331;
/** Keypad 8. */
export const WXK_NUMPAD8 = 332;
/** Keypad 9. */
export const WXK_NUMPAD9 = 333;
/** Multiply. */
export const WXK_MULTIPLY = 334;
/** Add. */
export const WXK_ADD = 335;
/** Separator. */
export const WXK_SEPARATOR = 336;
/** Subtract. */
export const WXK_SUBTRACT = 337;
/** Decimal. */
export const WXK_DECIMAL = 338;
/** Divide. */
export const WXK_DIVIDE = 339;
/** F1. */
export const WXK_F1 = 340;
/** F2. */
export const WXK_F2 = 341;
/** F3. */
export const WXK_F3 = 342;
/** F4. */
export const WXK_F4 = 343;
/** F5. */
export const WXK_F5 = 344;
/** F6. */
export const WXK_F6 = 345;
/** F7. */
export const WXK_F7 = 346;
/** F8. */
export const WXK_F8 = 347;
/** F9. */
export const WXK_F9 = 348;
/** F10. */
export const WXK_F10 = 349;
/** F11. */
export const WXK_F11 = 350;
/** F12. */
export const WXK_F12 = 351;
/** F13. */
export const WXK_F13 = 352;
/** F14. */
export const WXK_F14 = 353;
/** F15. */
export const WXK_F15 = 354;
/** F16. */
export const WXK_F16 = 355;
/** F17. */
export const WXK_F17 = 356;
/** F18. */
export const WXK_F18 = 357;
/** F19. */
export const WXK_F19 = 358;
/** F20. */
export const WXK_F20 = 359;
/** F21. */
export const WXK_F21 = 360;
/** F22. */
export const WXK_F22 = 361;
/** F23. */
export const WXK_F23 = 362;
/** F24. */
export const WXK_F24 = 363;
/** Num Lock. */
export const WXK_NUMLOCK = 364;
/** Scroll Lock. */
export const WXK_SCROLL = 365;
/** Page Up. */
export const WXK_PAGEUP = 366;
/** Page Down. */
export const WXK_PAGEDOWN = 367;
/** Keypad Space. */
export const WXK_NUMPAD_SPACE = 368;
/** Keypad Tab. */
export const WXK_NUMPAD_TAB = 369;
/** Keypad Enter. */
export const WXK_NUMPAD_ENTER = 370;
/** Keypad F1. */
export const WXK_NUMPAD_F1 = 371;
/** Keypad F2. */
export const WXK_NUMPAD_F2 = 372;
/** Keypad F3. */
export const WXK_NUMPAD_F3 = 373;
/** Keypad F4. */
export const WXK_NUMPAD_F4 = 374;
/** Keypad Home. */
export const WXK_NUMPAD_HOME = 375;
/** Keypad Left. */
export const WXK_NUMPAD_LEFT = 376;
/** Keypad Up. */
export const WXK_NUMPAD_UP = 377;
/** Keypad Right. */
export const WXK_NUMPAD_RIGHT = 378;
/** Keypad Down. */
export const WXK_NUMPAD_DOWN = 379;
/** Keypad Page Up. */
export const WXK_NUMPAD_PAGEUP = 380;
/** Keypad Page Down. */
export const WXK_NUMPAD_PAGEDOWN = 381;
/** Keypad End. */
export const WXK_NUMPAD_END = 382;
/** Keypad Begin. */
export const WXK_NUMPAD_BEGIN = 383;
/** Keypad Insert. */
export const WXK_NUMPAD_INSERT = 384;
/** Keypad Delete. */
export const WXK_NUMPAD_DELETE = 385;
/** Keypad Equal. */
export const WXK_NUMPAD_EQUAL = 386;
/** Keypad Multiply. */
export const WXK_NUMPAD_MULTIPLY = 387;
/** Keypad Add. */
export const WXK_NUMPAD_ADD = 388;
/** Keypad Separator. */
export const WXK_NUMPAD_SEPARATOR = 389;
/** Keypad Subtract. */
export const WXK_NUMPAD_SUBTRACT = 390;
/** Keypad Decimal. */
export const WXK_NUMPAD_DECIMAL = 391;
/** Keypad Divide. */
export const WXK_NUMPAD_DIVIDE = 392;
/** The left Super key. */
export const WXK_WINDOWS_LEFT = 393;
/** The right Super key. */
export const WXK_WINDOWS_RIGHT = 394;
/** The Menu key as Windows reports it; here it is `WXK_MENU`. */
export const WXK_WINDOWS_MENU = 395;
/** Browser Back. */
export const WXK_BROWSER_BACK = 417;
/** Browser Forward. */
export const WXK_BROWSER_FORWARD = 418;
/** Browser Refresh. */
export const WXK_BROWSER_REFRESH = 419;
/** Browser Stop. */
export const WXK_BROWSER_STOP = 420;
/** Browser Search. */
export const WXK_BROWSER_SEARCH = 421;
/** Browser Favorites. */
export const WXK_BROWSER_FAVORITES = 422;
/** Browser Home. */
export const WXK_BROWSER_HOME = 423;
/** Volume Mute. */
export const WXK_VOLUME_MUTE = 424;
/** Volume Down. */
export const WXK_VOLUME_DOWN = 425;
/** Volume Up. */
export const WXK_VOLUME_UP = 426;
/** Media Next Track. */
export const WXK_MEDIA_NEXT_TRACK = 427;
/** Media Prev Track. */
export const WXK_MEDIA_PREV_TRACK = 428;
/** Media Stop. */
export const WXK_MEDIA_STOP = 429;
/** Media Play Pause. */
export const WXK_MEDIA_PLAY_PAUSE = 430;
/** Launch Mail. */
export const WXK_LAUNCH_MAIL = 431;
/** Launch 0. */
export const WXK_LAUNCH_0 = 432;
/** Launch 1. */
export const WXK_LAUNCH_1 = 433;
/** Launch 2. */
export const WXK_LAUNCH_2 = 434;
/** Launch 3. */
export const WXK_LAUNCH_3 = 435;
/** Launch 4. */
export const WXK_LAUNCH_4 = 436;
/** Launch 5. */
export const WXK_LAUNCH_5 = 437;
/** Launch 6. */
export const WXK_LAUNCH_6 = 438;
/** Launch 7. */
export const WXK_LAUNCH_7 = 439;
/** Launch 8. */
export const WXK_LAUNCH_8 = 440;
/** Launch 9. */
export const WXK_LAUNCH_9 = 441;
/** Launch A. */
export const WXK_LAUNCH_A = 442;
/** The same as `WXK_LAUNCH_A`. */
export const WXK_LAUNCH_APP1 = 442;
/** The same as `WXK_LAUNCH_B`. */
export const WXK_LAUNCH_APP2 = 443;
/** Launch B. */
export const WXK_LAUNCH_B = 443;
/** Launch C. */
export const WXK_LAUNCH_C = 444;
/** Launch D. */
export const WXK_LAUNCH_D = 445;
/** Launch E. */
export const WXK_LAUNCH_E = 446;
/** Launch F. */
export const WXK_LAUNCH_F = 447;
/** For `isKeyInCategory`: the arrows. */
export const WXK_CATEGORY_ARROW = 1;
/** For `isKeyInCategory`: Page Up and Page Down. */
export const WXK_CATEGORY_PAGING = 2;
/** For `isKeyInCategory`: Home and End. */
export const WXK_CATEGORY_JUMP = 4;
/** For `isKeyInCategory`: arrows, paging and jumps. */
export const WXK_CATEGORY_NAVIGATION = 7;
/** For `isKeyInCategory`: Tab. */
export const WXK_CATEGORY_TAB = 8;
/** For `isKeyInCategory`: Backspace and Delete. */
export const WXK_CATEGORY_CUT = 16;
