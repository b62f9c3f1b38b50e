# The indices and parallel lists that the FPGA Interchange schemas leave as plain numbers.

# Wires of a tile type.
Device.PIP.wire0: $Iso.ref("wires")
Device.PIP.wire1: $Iso.ref("wires")
Device.WireConstantSources.wires: $Iso.ref("wires")

# A site's type is one of those that its tile's type lists.
Device.Site.type: $Iso.ref("type.siteTypes")

# Pins of a site type.
Device.SiteType.lastInput: $Iso.ref("pins")
Device.ParentPins.pins: $Iso.ref("primaryType.pins")
Device.PinDelay.pin: $Iso.ref("site.belPins")

Device.SiteTypeInTileType.primaryPinsToTileWires: $Iso.parallel("primaryType.pins")
Device.SiteTypeInTileType.altPinsToPrimaryPins: $Iso.parallel("primaryType.altSiteTypes")

# Before October 2021, the annotations of these two named lists that do not exist.
Device.PIP.timing: $Iso.ref("pipTimings")
Device.Node.nodeTiming: $Iso.ref("nodeTimings")

# In source these take their meaning from a type alias, which a compiled schema does not keep.
Device.SiteType.altSiteTypes: $Iso.ref("siteTypeList")
Device.ParameterDefinition.name: $Iso.interned
Device.CellParameterDefinition.cellType: $Iso.interned
