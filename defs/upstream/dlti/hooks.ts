import { invalid } from "odsgen/hooks";
import { type Attribute, isa, type Kind, type Operation } from "odsgen/runtime";
import {
  DataLayoutSpecAttr,
  type Hooks,
  MapAttr,
  TargetDeviceSpecAttr,
  TargetDeviceSpecInterface,
  TargetSystemSpecAttr,
} from "../index.js";
import { entry, entryList, verifyKeys, verifyNames } from "./entries.js";

function verifyOpAttribute(op: Operation, name: string, value: Attribute): void {
  const kinds = new Map<string, Kind<Attribute>>([
    ["dlti.dl_spec", DataLayoutSpecAttr],
    ["dlti.map", MapAttr],
    ["dlti.target_system_spec", TargetSystemSpecAttr],
  ]);
  const kind = kinds.get(name);
  if (!kind) throw op.error(`has the attribute '${name}', which is none of ${[...kinds.keys()].join(", ")}`);
  if (!isa(value, kind)) throw op.error(`needs '${name}' to be a '#${name}', but it is ${value}`);
}

export const hooks: Hooks = {
  dialect: { verifyOpAttribute },
  DataLayoutEntryAttr: entry,
  DataLayoutSpecAttr: {
    ...entryList((context, entries) => DataLayoutSpecAttr.get(context, { entries })),
    verify: verifyKeys,
  },
  MapAttr: { ...entryList((context, entries) => MapAttr.get(context, { entries })), verify: verifyKeys },
  TargetDeviceSpecAttr: {
    ...entryList((context, entries) => TargetDeviceSpecAttr.get(context, { entries })),
    verify(device) {
      verifyNames("device", device.entries);
      verifyKeys(device);
    },
  },
  TargetSystemSpecAttr: {
    ...entryList((context, entries) => TargetSystemSpecAttr.get(context, { entries })),
    verify({ entries }) {
      verifyNames("system", entries);
      const odd = entries.find((item) => !TargetDeviceSpecInterface.is(item.getValue()));
      if (odd) throw invalid(`${odd.getKey()} must be a '#dlti.target_device_spec', but is ${odd.getValue()}`);
    },
  },
};
