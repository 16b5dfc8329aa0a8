// What a resource exports is known only at run time. A declaration of its full name takes precedence.
declare module 'qrc:*';
declare module ':/*';
