import type { ResourceBlob } from "../builtin/resource.js";
import type { Operation } from "./operation.js";

export type ResourceValue = boolean | string | ResourceBlob;

/** A file's `external_resources`: entries by key, in groups by name. They mean nothing to the IR, and are kept for tools. */
export type ExternalResources = Map<string, Map<string, ResourceValue>>;

const byRoot = new WeakMap<Operation, ExternalResources>();

/** The external resources that were read with an op, and that are written with it. The map may be changed. */
export function externalResourcesOf(root: Operation): ExternalResources {
  const resources = byRoot.get(root) ?? new Map();
  byRoot.set(root, resources);
  return resources;
}
