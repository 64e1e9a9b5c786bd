<itemTooltip><id>3</id><luck>6</luck><luck>7</luck><lore>Forged in <b>fire</b>.</lore><tier>gold</tier><arena><team size="3"/></arena><stat value="3">5</stat></itemTooltip>
