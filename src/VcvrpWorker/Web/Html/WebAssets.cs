using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace VcvrpWorker.Web.Html;

/// <summary>The files of <c>Web/Assets</c>, which are embedded so that an installed tool needs nothing beside it.</summary>
internal static partial class WebAssets
{
    private static readonly ConcurrentDictionary<string, string> Texts = new();

    public static string Text(string path) => Texts.GetOrAdd(path, Read);

    /// <summary>
    /// A module and all that it imports as one script, since a report opened from disk cannot load modules.
    /// The modules then share a scope, so their top-level names must differ.
    /// </summary>
    public static string Bundle(string entry)
    {
        var seen = new HashSet<Uri>();
        var sources = new List<string>();
        Add(new Uri($"asset://web/{entry}"));
        return string.Join('\n', sources);

        void Add(Uri module)
        {
            if (!seen.Add(module))
            {
                return;
            }

            var source = Text(module.AbsolutePath.TrimStart('/'));
            foreach (Match import in Import().Matches(source))
            {
                Add(new Uri(module, import.Groups["path"].Value));
            }

            sources.Add(Export().Replace(Import().Replace(source, ""), ""));
        }
    }

    private static string Read(string path)
    {
        // Resources built on Windows have backslashes in their names.
        var assembly = typeof(WebAssets).Assembly;
        var name = assembly.GetManifestResourceNames().Single(resource => resource.Replace('\\', '/') == $"web/{path}");
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);

        // Browsers hash a script after they have made its line ends uniform.
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"^import \{[^}]*\} from '(?<path>[^']+)';\n", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex("^export ", RegexOptions.Multiline)]
    private static partial Regex Export();
}
