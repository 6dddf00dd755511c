export { Announcer, announce } from "./announce.tsx";
export { Dialog } from "./Dialog.tsx";
export { Icon, type IconName } from "./Icon.tsx";
export { lazy } from "./lazy.tsx";
export { Menu } from "./Menu.tsx";
export { Paced } from "./pace.ts";
export { Scroll } from "./Scroll.tsx";
export { Tabs } from "./Tabs.tsx";
