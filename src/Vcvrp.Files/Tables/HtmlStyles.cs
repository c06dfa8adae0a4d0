using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;

namespace Vcvrp.Files;

[Flags]
internal enum Appearance
{
    Plain = 0,
    Hidden = 1,
    Struck = 2,
}

/// <summary>Tells which elements of a page are hidden or struck through: by their tag, their own style or a class.</summary>
internal sealed partial class HtmlStyles
{
    private readonly Dictionary<string, Appearance> classes = [];

    public void AddSheet(string css)
    {
        foreach (var rule in css.Split('}').Select(rule => rule.Split('{')))
        {
            if (rule is [.., var selectors, var declarations] && Of(declarations) is not Appearance.Plain and var appearance)
            {
                foreach (Match name in ClassName().Matches(selectors))
                {
                    classes[name.Value] = classes.GetValueOrDefault(name.Value) | appearance;
                }
            }
        }
    }

    public Appearance Of(HtmlTagToken tag) => tag.GetAttribute("class").Split(' ').Aggregate(
        Of(tag.GetAttribute("style"))
            | (tag.Name is "s" or "strike" or "del" ? Appearance.Struck : Appearance.Plain)
            | (tag.Attributes.Any(attribute => attribute.Name == "hidden") ? Appearance.Hidden : Appearance.Plain),
        (appearance, name) => appearance | classes.GetValueOrDefault(name));

    private static Appearance Of(string declarations) =>
        (Hiding().IsMatch(declarations) ? Appearance.Hidden : Appearance.Plain)
        | (Striking().IsMatch(declarations) ? Appearance.Struck : Appearance.Plain);

    [GeneratedRegex(@"(?<=\.)[\w-]+")]
    private static partial Regex ClassName();

    [GeneratedRegex(@"display\s*:\s*none", RegexOptions.IgnoreCase)]
    private static partial Regex Hiding();

    [GeneratedRegex(@"line-through(?!\s*:\s*none)", RegexOptions.IgnoreCase)]
    private static partial Regex Striking();
}
