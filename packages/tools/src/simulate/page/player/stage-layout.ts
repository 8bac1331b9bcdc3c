export interface Size {
  width: number;
  height: number;
}

export interface Placement extends Size {
  x: number;
  y: number;
  scale: number;
}

export const screens = {
  landscape: { label: 'Landscape', width: 1920, height: 1080 },
  portrait: { label: 'Portrait', width: 1080, height: 1920 },
  phone: { label: 'Phone', width: 390, height: 844 },
  tile: { label: 'Tile', width: 480, height: 320 },
};

/** The strip under the screen, which holds the caption and the next item. */
export const STRIP_HEIGHT = 84;
const MARGIN = 20;
const THUMBNAIL = { width: 100, height: 56 };

function fit(screen: Size, room: Size): Omit<Placement, 'x' | 'y'> {
  const scale = Math.max(0, Math.min(1, room.width / screen.width, room.height / screen.height));
  return { scale, width: screen.width * scale, height: screen.height * scale };
}

/** Where the current page goes: as large as fits above the strip, and never enlarged. */
export function placeOnScreen(screen: Size, stage: Size): Placement {
  const room = { width: stage.width - 2 * MARGIN, height: stage.height - STRIP_HEIGHT - MARGIN };
  const size = fit(screen, room);
  return { ...size, x: (stage.width - size.width) / 2, y: MARGIN + (room.height - size.height) / 2 };
}

/** Where the preloaded page goes: at the end of the strip. */
export function placeInStrip(screen: Size, stage: Size): Placement {
  const size = fit(screen, THUMBNAIL);
  return {
    ...size,
    x: stage.width - MARGIN - size.width,
    y: stage.height - (STRIP_HEIGHT + size.height) / 2,
  };
}
