import { Prop, Widget } from '@vitrine/widget';

@Widget({
  selector: 'line-icon',
  template: '<svg viewBox="0 0 20 20" aria-hidden="true"><path x:attr:d="paths[name]" /></svg>',
})
export class LineIcon {
  @Prop() name = '';

  readonly paths = {
    play: 'M6 4l10 6-10 6z',
    pause: 'M7 4v12M13 4v12',
    step: 'M5 5l7 5-7 5zM15 5v10',
    reload: 'M16 10a6 6 0 1 1-2-4.5L16 7M16 3v4h-4',
    repeat: 'M4 9V8a2 2 0 0 1 2-2h10l-3-3M16 11v1a2 2 0 0 1-2 2H4l3 3',
    landscape: 'M2.5 4.5h15v9h-15zM7 16.5h6',
    portrait: 'M5.5 2.5h9v12h-9zM7 17.5h6',
    phone: 'M8 3h4a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H8a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM9.5 14.5h1',
    tile: 'M3 3h6v6H3zM11 3h6v6h-6zM3 11h6v6H3zM11 11h6v6h-6z',
    download: 'M10 3v9M6 8.5l4 4 4-4M4 16.5h12',
    open: 'M8 4H4v12h12v-4M11.5 4H16v4.5M16 4l-7 7',
    moon: 'M16.5 11.5a6.7 6.7 0 1 1-8-8 5.8 5.8 0 0 0 8 8z',
    sun: 'M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM10 2v2M10 16v2M2 10h2M16 10h2M4.3 4.3l1.4 1.4M14.3 14.3l1.4 1.4M4.3 15.7l1.4-1.4M14.3 5.7l1.4-1.4',
    check: 'M4 10.5l4 4 8-9',
  };
}
