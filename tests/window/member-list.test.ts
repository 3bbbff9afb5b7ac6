import assert from 'node:assert/strict';
import * as wx from 'wayframe';

/** The members of wxCanvas and wxWindow, by what provides them here. */
const METHODS = {
  Canvas: `
    clear destroyClippingRegion drawEllipse drawLine drawLines drawPoint drawPolygon drawRectangle
    drawRoundedRectangle drawSpline drawText getDC resetContext scroll setBackground setBrush setClippingRegion
    setContext setFont setLogicalFunction setPen setScrollbars setTextBackground setTextForeground viewStart`,
  Window: `
    acceptsFocus acceptsFocusFromKeyboard addChild alwaysShowScrollbars cacheBestSize canSetTransparent captureMouse
    center centerOnParent centre centreOnParent clear clearBackground clientToScreen clientToWindowSize close
    convertDialogToPixels convertPixelsToDialog destroy destroyChildren disable doGetBestSize doUpdateWindowUI
    dragAcceptFiles enable fakePopupMenu findWindow fit fitInside freeze getAcceleratorTable getAccessible
    getAdjustedBestSize getBackgroundColour getBackgroundStyle getBestFittingSize getBestSize getCaret getCharHeight
    getCharWidth getChildren getClientSize getConstraints getContainingSizer getCursor getDefaultAttributes
    getDropTarget getEffectiveMinSize getEventHandler getExtraStyle getFont getForegroundColour getGrandParent
    getHandle getHelpText getHelpTextAtPoint getId getLabel getMaxClientSize getMaxSize getMinClientSize getMinSize
    getName getNextSibling getParent getPopupMenuSelectionFromUser getPosition getPrevSibling getRect
    getScreenPosition getScreenRect getScrollPos getScrollRange getScrollThumb getSize getSizer getTextExtent
    getToolTip getUpdateRegion getUserEditMode getValidator getVirtualSize getWindowBorderSize getWindowStyleFlag
    getWindowVariant handleAsNavigationKey handleWindowEvent hasCapture hasExtraStyle hasFlag hasFocus
    hasMultiplePages hasScrollbar hasTransparentBackground hide hideWithEffect inheritAttributes initDialog
    invalidateBestSize isDoubleBuffered isEnabled isExposed isFrozen isRetained isScrollbarAlwaysShown isShown
    isShownOnScreen isThisEnabled isTopLevel layout lineDown lineUp lower makeModal move moveAfterInTabOrder
    moveBeforeInTabOrder navigate navigateIn onCommand onInternalIdle pageDown pageUp popEventHandler popupMenu
    pushEventHandler raise refresh refreshRect registerHotKey releaseMouse removeChild removeEventHandler reparent
    screenToClient scrollLines scrollPages scrollWindow setAcceleratorTable setAccessible setAutoLayout
    setBackgroundColour setBackgroundStyle setBestFittingSize setCanFocus setCaret setClientSize setColourMap
    setConstraints setContainingSizer setCursor setDoubleClick setDropTarget setEventHandler setExtraStyle setFocus
    setFocusFromKbd setFont setForegroundColour setHelpText setId setInitialBestSize setInitialSize setLabel
    setMaxClientSize setMaxSize setMinClientSize setMinSize setName setOwnBackgroundColour setOwnFont
    setOwnForegroundColour setPalette setScrollPage setScrollPos setScrollRange setScrollbar setSize setSizeHints
    setSizer setSizerAndFit setThemeEnabled setToolTip setTransparent setUserEditMode setValidator setVirtualSize
    setVirtualSizeHints setWindowStyle setWindowStyleFlag setWindowVariant shouldInheritColours show showWithEffect
    thaw toggleWindowStyle transferDataFromWindow transferDataToWindow unregisterHotKey update updateWindowUI
    validate warpPointer windowToClientSize`,
  Frame: 'centerOnScreen centreOnScreen getTitle onClose setTitle',
  Dialog: 'getDefaultItem getReturnCode loadFromResource onDefaultAction setReturnCode',
};
const STATICS = `
    findFocus findWindowById findWindowByLabel findWindowByName getCapture getClassDefaultAttributes newControlId
    unreserveControlId`;
const EVENTS = `
    EVT_ACTIVATE EVT_CHAR EVT_CHAR_HOOK EVT_CLOSE EVT_DROP_FILES EVT_ERASE_BACKGROUND EVT_IDLE EVT_INIT_DIALOG
    EVT_KEY_DOWN EVT_KEY_UP EVT_KILL_FOCUS EVT_MENU EVT_MENU_HIGHLIGHT EVT_MOUSE_EVENTS EVT_MOVE EVT_PAINT
    EVT_SCROLLWIN EVT_SET_FOCUS EVT_SIZE EVT_SYS_COLOUR_CHANGED`;

const names = (list: string) => list.trim().split(/\s+/);
const missing = (owner: object, list: string) =>
  names(list).filter((name) => typeof Reflect.get(owner, name) !== 'function');

describe('the members of wxCanvas and wxWindow', () => {
  for (const [name, list] of Object.entries(METHODS)) {
    it(`include the methods of ${name}`, () => {
      assert.deepEqual(missing(wx[name as keyof typeof METHODS].prototype, list), []);
    });
  }

  it('include the static methods of Window', () => {
    assert.deepEqual(missing(wx.Window, STATICS), []);
  });

  it('include the event types', () => {
    assert.deepEqual(
      names(EVENTS).filter((name) => !(Reflect.get(wx, name) instanceof wx.EventType)),
      [],
    );
  });
});
