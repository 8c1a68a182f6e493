// Part of electron-builder.yml. A Debian package must name a home page: DOGEAR_HOMEPAGE, or else the repository's.
const { spawnSync } = require('node:child_process');

/** The web address of a remote such as "git@host:owner/name.git", without any credentials. */
function webAddressOf(remote) {
  const [, host, path] =
    /^https?:\/\/(?:[^/]*@)?([^/]+)\/(.+)$/.exec(remote) ??
    /^(?:ssh|git):\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?\/(.+)$/.exec(remote) ??
    /^[^/@]+@([^/:]+):(.+)$/.exec(remote) ??
    [];
  return host && `https://${host}/${path.replace(/(\.git)?\/?$/, '')}`;
}

module.exports = () => {
  const remote = spawnSync('git', ['remote', 'get-url', 'origin'], { encoding: 'utf8' }).stdout ?? '';
  const homepage = process.env.DOGEAR_HOMEPAGE || webAddressOf(remote.trim());
  if (!homepage)
    console.warn('The repository has no remote on the web. To build the deb, set DOGEAR_HOMEPAGE.');
  return homepage ? { extraMetadata: { homepage } } : {};
};
