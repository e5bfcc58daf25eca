using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Core.Tasks;

/// <summary>What any format needs in order to load a task.</summary>
/// <param name="Languages">The languages of its programs and its solutions.</param>
/// <param name="Cache">Where to write, as the task's own folder may not be written.</param>
/// <param name="Jobs">How its tests are made and checked.</param>
internal sealed record TaskSupplies(LanguageCatalog Languages, Cache Cache, Jobs Jobs);
