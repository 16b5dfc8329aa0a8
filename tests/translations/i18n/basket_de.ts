<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Basket</name>
    <message numerus="yes">
        <location filename="../index.ts" line="13"/>
        <source>%n item(s)</source>
        <extracomment>Stands under the list.</extracomment>
        <translation>
            <numerusform>%n Ware</numerusform>
            <numerusform>%n Waren</numerusform>
        </translation>
    </message>
    <message>
        <location filename="../index.ts" line="17"/>
        <source>Order</source>
        <comment>verb</comment>
        <translation>Bestellen</translation>
    </message>
    <message>
        <location filename="../index.ts" line="21"/>
        <source>Order</source>
        <comment>noun</comment>
        <translation>Bestellung</translation>
    </message>
</context>
<context>
    <name>TypeScript</name>
    <message>
        <location filename="../index.ts" line="8"/>
        <source>Basket of %1</source>
        <translation>Korb von %1</translation>
    </message>
    <message>
        <location filename="../index.ts" line="25"/>
        <source>Größe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
