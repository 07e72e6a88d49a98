// GitHub's API for releases, its web host and its storage host, each on a loopback port of its own.
import { redirect, sendFile, serve, sha256 } from './servers.js';

const PAGE = 30;
const ROOT = '/api/v3';

/**
 * `repositories` is `{ 'owner/name': { tag: { asset: content } } }`, the last tag being the latest. With `token` all are
 * private. `moved` maps old names to new ones, and `edit` changes what is said of an asset.
 */
export async function serveGitHub(repositories, { token, moved = {}, edit = (asset) => asset } = {}) {
  const releases = () =>
    Object.entries(repositories).flatMap(([repository, tags]) =>
      Object.entries(tags).map(([tag, assets]) => ({ repository, tag, files: Object.entries(assets) })),
    );
  const storage = await serve((request, response) => {
    const [release, asset] = request.url.match(/\d+/g);
    sendFile(request, response, releases()[release].files[asset][1]);
  });
  const publicPath = ({ repository, tag }, name) => `/${repository}/releases/download/${tag}/${name}`;
  const web = await serve((request, response) => {
    for (const [id, release] of token ? [] : releases().entries()) {
      const index = release.files.findIndex(([name]) => publicPath(release, name) === decodeURIComponent(request.url));
      if (index >= 0) return redirect(response, `${storage.url}/${id}/${index}`);
    }
    response.writeHead(404).end('Not Found');
  });

  const assetsOf = (release, id) =>
    release.files.map(([name, content], index) =>
      edit({
        id: id * 1000 + index,
        url: `${api.url}${ROOT}/repos/${release.repository}/releases/assets/${id * 1000 + index}`,
        browser_download_url: web.url + encodeURI(publicPath(release, name)).replaceAll('#', '%23'),
        name,
        state: 'uploaded',
        size: content.length,
        digest: `sha256:${sha256(content)}`,
      }),
    );

  const api = await serve((request, response) => {
    const json = (status, body, headers) => response.writeHead(status, headers).end(JSON.stringify(body));
    const { pathname, searchParams } = new URL(request.url, api.url);
    const { authorization, accept } = request.headers;
    const [, repository, route = ''] = new RegExp(`^${ROOT}/repos/([^/]+/[^/]+)/releases/(.*)`).exec(pathname) ?? [];
    if (token && authorization && authorization !== `Bearer ${token}`) return json(401, { message: 'Bad credentials' });
    if (moved[repository]) return redirect(response, request.url.replace(repository, moved[repository]), 301);
    const visible = [...releases().entries()].filter(([, each]) => each.repository === repository);
    for (const [id, release] of token && !authorization ? [] : visible.reverse()) {
      const assets = assetsOf(release, id);
      const listUrl = `${api.url}${ROOT}/repos/${repository}/releases/${id}/assets`;
      if (route === 'latest' || decodeURIComponent(route) === `tags/${release.tag}`)
        return json(200, { id, tag_name: release.tag, assets_url: listUrl, assets: assets.slice(0, PAGE) });
      if (route === `${id}/assets`) {
        const [size, page] = [searchParams.get('per_page') ?? PAGE, searchParams.get('page') ?? 1].map(Number);
        const link = page * size < assets.length && `<${listUrl}?per_page=${size}&page=${page + 1}>; rel="next"`;
        return json(200, assets.slice((page - 1) * size, page * size), link ? { link } : {});
      }
      const index = assets.findIndex((asset) => route === `assets/${asset.id}`);
      if (index < 0) continue;
      if (accept !== 'application/octet-stream') return json(200, assets[index]);
      return redirect(response, `${storage.url}/${id}/${index}`);
    }
    json(404, { message: 'Not Found' });
  });
  const url = api.url + ROOT;
  return { url, api, web, storage, environment: { GITHUB_API_URL: url } };
}
