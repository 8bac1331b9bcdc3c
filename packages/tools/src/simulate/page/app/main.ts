/// <reference lib="esnext.decorators" />
/// <reference types="vite/client" />
import { XConBootstrap } from '@vitrine/widget';
import { simulatorWidgets } from '..';
import controls from '../styles/controls.css?inline';
import theme from '../styles/theme.css?inline';
import { SimulatorApp } from './simulator-app';

document.head.append(Object.assign(document.createElement('style'), { textContent: theme + controls }));
void XConBootstrap.run({ rootWidget: SimulatorApp, widgets: simulatorWidgets });
