import type { PlayerConfig } from '../host';

export interface YodeckOptions {
  /** Where the player's local HTTP API is. Default: `http://localhost:9999`. */
  apiUrl?: string;
}

/** Sends a GET, or with a body a POST. A refusal rejects with the response. */
type Request = (path: string, body?: string) => Promise<string>;

/** The local API, if `config` has a token. The token goes into one header and nowhere else. */
export function openYodeckApi(
  config: PlayerConfig,
  { apiUrl = 'http://localhost:9999' }: YodeckOptions = {},
): Request | undefined {
  const token = Object(config.player_params).auth_token;
  return (
    token &&
    ((path: string, body?: string) =>
      fetch(apiUrl + path, {
        method: body && 'POST',
        headers: { Authorization: 'widget ' + token },
        body,
      }).then((response) => (response.ok ? response.text() : Promise.reject(response))))
  );
}
