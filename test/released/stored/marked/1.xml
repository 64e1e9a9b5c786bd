<itemTooltip tier="1"><id>1</id><luck>5</luck><lore>Forged in ash.</lore><sockets>2</sockets><arena/><arenaTeam rating="2"/><gems>
</gems><bonusSpirit base="3">8</bonusSpirit><damageData><school>1</school><speed>2.6</speed><dps>5.5</dps></damageData></itemTooltip>
<itemTooltip><id>2</id><reforge><from>6</from></reforge><stat value="9"/><socketData><socket color="Red"/></socketData><damageData><speed>2.6</speed><dps>7.5</dps><school>1</school></damageData></itemTooltip>
