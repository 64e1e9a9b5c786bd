<itemTooltip><id>4</id><bonding>x</bonding></itemTooltip>
