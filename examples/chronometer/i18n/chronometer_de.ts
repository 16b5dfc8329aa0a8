<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Main</name>
    <message>
        <location filename="../Main.qml" line="12"/>
        <source>Chronometer</source>
        <translation>Stoppuhr</translation>
    </message>
    <message>
        <location filename="../Main.qml" line="56"/>
        <source>Reset</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <location filename="../Main.qml" line="64"/>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <location filename="../Main.qml" line="64"/>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <location filename="../Main.qml" line="66"/>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <location filename="../Main.qml" line="72"/>
        <source>Lap</source>
        <translation>Runde</translation>
    </message>
</context>
<context>
    <name>TypeScript</name>
    <message>
        <location filename="../stopwatch.ts" line="31"/>
        <source>Lap %1</source>
        <translation>Runde %1</translation>
    </message>
    <message>
        <location filename="../stopwatch.ts" line="31"/>
        <source>Lap</source>
        <translation>Runde</translation>
    </message>
</context>
</TS>
