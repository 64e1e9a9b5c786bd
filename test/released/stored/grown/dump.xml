<itemTooltip><id>1</id><luck>3</luck><bonusSpirit base="3">8</bonusSpirit><damageData><school>1</school><speed>2.6</speed><dps>5.5</dps></damageData></itemTooltip>
<itemTooltip><id>2</id><reforge><from>6</from></reforge><damageData><speed>2.6</speed><dps>7.5</dps><school>1</school></damageData></itemTooltip>
