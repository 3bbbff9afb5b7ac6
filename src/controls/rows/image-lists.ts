/** The image list for large icons. */
export const IMAGE_LIST_NORMAL = 0;
/** The image list for small icons, which rows show. */
export const IMAGE_LIST_SMALL = 1;
