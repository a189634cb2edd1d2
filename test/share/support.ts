import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { onTestFinished, vi } from "vitest";
import { FileSet } from "../../host/share/files.ts";
import { packTarball } from "../../host/share/tarball.ts";

export function tarballOf(files: Record<string, string>) {
  const set = new FileSet();
  for (const [path, contents] of Object.entries(files)) set.set(path, contents);
  return packTarball(set);
}

/** A tarball of empty entries, with whatever paths and links they ask for. */
export function rawTarball(entries: { path: string; type?: string; linkpath?: string }[]) {
  const blocks = entries.map((entry) => {
    const block = Buffer.alloc(512);
    new Header({ type: "File", size: 0, mode: 0o644, mtime: new Date(0), ...entry }).encode(block);
    return block;
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** Serves these packages on loopback, and has npm ask there until the test ends. */
export async function startRegistry(packages: Record<string, string>[]) {
  const server = createServer(({ url }, response) => {
    const [, name, isTarball] = /^\/(.+?)(\.tgz)?$/.exec(decodeURIComponent(url));
    const files = packages.find((candidate) => JSON.parse(candidate["package.json"]).name === name);
    if (!files) return response.writeHead(404).end("{}");
    if (isTarball) return response.end(tarballOf(files));
    const manifest = { ...JSON.parse(files["package.json"]), dist: { tarball: `${address}/${name}.tgz` } };
    const { version } = manifest;
    response.end(
      JSON.stringify({ name, "dist-tags": { latest: version }, versions: { [version]: manifest } }),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${server.address().port}`;
  for (const name of ["npm_config_registry", "NPM_CONFIG_REGISTRY"]) vi.stubEnv(name, address);
  vi.stubEnv("npm_config_noproxy", "127.0.0.1");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close();
  });
}
