// `<#spirv.vce<...>, api=Vulkan, vendor:device type:device number, #spirv.resource_limits<...>>`
import {
  ClientAPI,
  DeviceType,
  type Hooks,
  ResourceLimitsAttr,
  TargetEnvAttr,
  Vendor,
  VerCapExtAttr,
} from "../index.js";

export const targetEnv: NonNullable<Hooks["TargetEnvAttr"]> = {
  parse(parser) {
    parser.expect("<");
    const triple = parser.parseAttributeOf(VerCapExtAttr);
    parser.expect(",");
    let clientAPI: ClientAPI | undefined;
    if (parser.consumeKeyword("api")) {
      parser.expect("=");
      clientAPI = ClientAPI.parse(parser);
      parser.expect(",");
    }
    const vendorID = parser.at("identifier") ? Vendor.parse(parser) : undefined;
    const deviceType = vendorID && parser.consume(":") ? DeviceType.parse(parser) : undefined;
    const deviceID = deviceType && parser.consume(":") ? parser.parseInteger(32, "unsigned") : undefined;
    if (vendorID) parser.expect(",");
    const resourceLimits = parser.parseAttributeOf(ResourceLimitsAttr);
    parser.expect(">");
    return TargetEnvAttr.get(parser.context, { triple, resourceLimits, clientAPI, vendorID, deviceType, deviceID });
  },
  print({ triple, resourceLimits, clientAPI, vendorID, deviceType, deviceID }, printer) {
    printer.write("<");
    printer.printAttribute(triple);
    if (clientAPI !== "Unknown") printer.write(`, api=${clientAPI}`);
    const device = [vendorID, deviceType, deviceID ?? "Unknown"];
    while (device.at(-1) === "Unknown") device.pop();
    printer.write(device.length > 0 ? `, ${device.join(":")}, ` : ", ");
    printer.printAttribute(resourceLimits);
    printer.write(">");
  },
};
