<itemTooltip><id>1</id><name>Ashen Cap</name><luck>3</luck><gem><slot><bonus>1</bonus></slot></gem><gem_slot><bonus>2</bonus><bonus>3</bonus></gem_slot></itemTooltip>
