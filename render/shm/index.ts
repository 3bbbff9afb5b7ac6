export { ShmContext, type BufferMode, type ShmOptions } from './context.js';
export { Swapchain, type SwapchainFrame } from './swapchain.js';
