<page lang="en_us"><itemTooltips>
  <itemTooltip><id>1</id><name>Ashen Cap</name></itemTooltip>
  <itemTooltip><id>2</id><bonding>x</bonding></itemTooltip>
</itemTooltips></page>
<page lang="en_us"><itemTooltips><itemTooltip><id>3</id><armor>12
