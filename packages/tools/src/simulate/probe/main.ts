// The classic script that the dev server puts first in each page.
import { startProbe } from './index';
import { playPreview } from './preview';
import { routeRequests } from './route-requests';

// First, so that the offline switch is in front of the route.
routeRequests(new URL('..', (document.currentScript as HTMLScriptElement).src));
startProbe();
playPreview();
