#pragma once

/// What `qtnode_add_app` gives its entry point. This header needs none of Qt's.
namespace qtnode::app {

/// The arguments of `qtnode_add_app`, in UTF-8. One that the project leaves out is empty.
struct Strings
{
    /// The CMake target's name.
    const char *target;
    /// The URL of the first QML file.
    const char *qml;
    /// The name that people see.
    const char *name;
    /// Who makes the program.
    const char *organization;
    /// `VERSION`, or else that of the project or its package.json.
    const char *version;
    /// The icon's path among the resources.
    const char *icon;
};

/// Those of this program.
extern const Strings strings;

/// On a Linux desktop with a portal, has Qt open that desktop's file dialogs in place of its own.
/// Call it before making the application. It leaves a `QT_QPA_PLATFORMTHEME` of the user's alone.
void preferNativeDialogs();

/// Gives Qt the name, organisation, version and icon, and takes over what the program stored before
/// it had an organisation. Call it once, after making the application and before loading QML.
void applyIdentity();

/// With `WIDGETS`, and only then, runs `ENTRY` in this thread's runtime, up to any top-level
/// `await`. If the script throws, that is printed and the runtime stops with the exit code 1.
/// Throws Error if the runtime stops meanwhile.
void runEntry();

} // namespace qtnode::app
