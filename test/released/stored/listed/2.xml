<itemTooltip><id>2</id><luck>4</luck><luck>5</luck><gem><slot><bonus>6</bonus><bonus>7</bonus></slot></gem></itemTooltip>
