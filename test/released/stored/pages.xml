<?xml version="1.0" encoding="UTF-8"?>
<page globalSearch="1" lang="en_us" requestUrl="/item-tooltip.xml">
  <itemTooltips>
    <itemTooltip>
      <id>900001</id>
      <name>Lantern-Keeper's Cleaver</name>
      <icon>inv_axe_01</icon>
      <overallQualityId>5</overallQualityId>
      <bonding>1</bonding>
      <classId>2</classId>
      <equipData>
        <inventoryType>17</inventoryType>
        <subclassName>Axe</subclassName>
      </equipData>
      <heroic>1</heroic>
      <maxCount uniqueEquippable="1">1</maxCount>
      <damageData>
        <damage>
          <type>0</type>
          <min>410</min>
          <max>620</max>
        </damage>
        <damage>
          <type>2</type>
          <min>12</min>
          <max>24</max>
        </damage>
        <speed>3.4</speed>
        <dps>156.76471</dps>
      </damageData>
      <bonusStrength>71</bonusStrength>
      <bonusSpirit>-8</bonusSpirit>
      <fireResist>15</fireResist>
      <durability current="120" max="120"/>
      <requiredLevel>80</requiredLevel>
      <itemLevel>232</itemLevel>
      <bonusCritRating>40</bonusCritRating>
      <spellData>
        <spell>
          <trigger>2</trigger>
          <desc>Sets the target alight for 90 Fire damage over 6 sec.</desc>
        </spell>
        <spell>
          <trigger>0</trigger>
          <desc>Lights the way home.</desc>
          <charges>3</charges>
          <maxCharges>3</maxCharges>
        </spell>
      </spellData>
      <desc>Trim the wick &amp; mind the edge.</desc>
      <itemSource value="sourceType.creatureDrop" areaId="9001" areaName="Ash Vale" creatureId="9002" creatureName="The Lantern-Keeper" difficulty="h" dropRate="3"/>
    </itemTooltip>
  </itemTooltips>
</page>
<?xml version="1.0" encoding="UTF-8"?>
<page globalSearch="1" lang="en_us" requestUrl="/item-tooltip.xml">
  <itemTooltips>
    <itemTooltip>
      <id>900003</id>
      <name>Ashwalker's Gloves</name>
      <icon>inv_gauntlets_01</icon>
      <overallQualityId>3</overallQualityId>
      <bonding>2</bonding>
      <classId>4</classId>
      <equipData>
        <inventoryType>10</inventoryType>
        <subclassName>Leather</subclassName>
      </equipData>
      <damageData/>
      <bonusAgility>30</bonusAgility>
      <bonusStamina>41</bonusStamina>
      <armor armorBonus="1">240</armor>
      <socketData>
        <socket color="Red"/>
        <socketMatchEnchant>+4 Agility</socketMatchEnchant>
      </socketData>
      <durability current="35" max="35"/>
      <allowableClasses>
        <class>Rogue</class>
        <class>Druid</class>
      </allowableClasses>
      <requiredLevel>70</requiredLevel>
      <requiredFaction name="The Ash Wardens" rep="6"/>
      <setData>
        <name>Ashwalker's Garb</name>
        <item name="Ashwalker's Boots"/>
        <item name="Ashwalker's Gloves"/>
        <item name="Ashwalker's Hood"/>
        <setBonus threshold="2" desc="+20 Fire Resistance."/>
        <setBonus threshold="3" desc="You leave no footprints."/>
      </setData>
      <itemSource value="sourceType.factionReward"/>
    </itemTooltip>
  </itemTooltips>
</page>
<?xml version="1.0" encoding="UTF-8"?>
<page globalSearch="1" lang="en_us" requestUrl="/item-tooltip.xml">
  <itemTooltips>
    <itemTooltip>
      <id>900002</id>
      <name>Pattern: Ashen Cap</name>
      <icon>inv_scroll_04</icon>
      <overallQualityId>2</overallQualityId>
      <bonding>0</bonding>
      <classId>9</classId>
      <equipData>
        <inventoryType>0</inventoryType>
      </equipData>
      <damageData/>
      <requiredLevel>-1</requiredLevel>
      <requiredSkill name="Tailoring" rank="120"/>
      <spellData>
        <spell>
          <trigger>6</trigger>
          <desc>Teaches you how to sew an Ashen Cap.</desc>
          <itemTooltip>
            <name>Ashen Cap</name>
            <overallQualityId>3</overallQualityId>
            <bonding>2</bonding>
            <classId>4</classId>
            <equipData>
              <inventoryType>1</inventoryType>
              <subclassName>Cloth</subclassName>
            </equipData>
            <bonusStamina>9</bonusStamina>
            <armor armorBonus="0">31</armor>
            <requiredLevel>22</requiredLevel>
            <desc>Still warm.</desc>
          </itemTooltip>
          <reagent name="Ashen Thread" count="4"/>
          <reagent name="Cinder Button" count="1"/>
        </spell>
      </spellData>
      <itemSource value="sourceType.worldDrop"/>
    </itemTooltip>
  </itemTooltips>
</page>
<?xml version="1.0" encoding="UTF-8"?>
<page globalSearch="1" lang="en_us" requestUrl="/item-info.xml" requestQuery="i=900001">
  <itemInfo>
    <item id="900001" name="Lantern-Keeper's Cleaver" icon="inv_axe_01" quality="5" level="232" type="Two-Handed Axes">
      <cost sellPrice="120500">
        <token id="900010" icon="inv_misc_coin_01" count="3"/>
      </cost>
      <dropCreatures>
        <creature id="9002" name="The Lantern-Keeper" area="Ash Vale" heroic="1" dropRate="3" type="Undead" classification="3" minLevel="83" maxLevel="83"/>
      </dropCreatures>
      <skinCreatures>
        <creature id="9003" name="Cinder Hound"/>
      </skinCreatures>
      <plansFor>
        <spell id="9004" name="Spare Wick">
          <item id="900011" name="Spare Wick" quality="1"/>
          <reagent id="900012" name="Ashen Thread" count="2"/>
        </spell>
      </plansFor>
      <randomProperties>
        <randomProperty suffix="of Embers">
          <randomPropertyEnchant>+5 Spirit</randomPropertyEnchant>
        </randomProperty>
      </randomProperties>
    </item>
  </itemInfo>
</page>
