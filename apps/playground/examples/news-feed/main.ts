import { NewsFeed } from '../../../../packages/tools/starters/feed/src/news-feed';
import { settings } from '../../../../packages/tools/starters/feed/src/settings';
import { playStarter } from '../play-starter';

playStarter(NewsFeed, settings);
