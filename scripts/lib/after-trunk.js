// The hook that Trunk.toml names. Trunk moves what it leaves on the stage to dist/.
import { constants } from "node:zlib";
import { bundle } from "./bundle.js";

const stage = process.env.TRUNK_STAGING_DIR;
if (!stage) throw new Error("Only Trunk runs this, so run scripts/build.");
await bundle({ stage, folder: stage, gzipLevel: constants.Z_BEST_COMPRESSION });
