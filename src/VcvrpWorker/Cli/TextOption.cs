using System.CommandLine;
using System.Globalization;
using Vcvrp.Files;

namespace VcvrpWorker.Cli;

/// <summary>
/// An option that is parsed when it is asked for, with a message that names the value and the remedy.
/// Being all of one type, these need no code compiled at start-up, as each <c>Option&lt;int?&gt;</c> would.
/// </summary>
internal sealed class TextOption : Option<string>
{
    public TextOption(string name, string valueName, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = valueName;
        Description = description;
    }

    public string? Text(ParseResult parsed) => parsed.GetValue(this);

    public int? Whole(ParseResult parsed, int least, int most = int.MaxValue) => (int?)Long(parsed, least, most);

    public long? Long(ParseResult parsed, long least = long.MinValue, long most = long.MaxValue) =>
        Text(parsed) is not { } text ? null
        : long.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most ? value
        : throw Refuse(
            text, $"a whole number{(least == long.MinValue ? "" : $" from {least}")}{(most < int.MaxValue ? $" to {most}" : "")}");

    public double? Number(ParseResult parsed, double least, double most) =>
        Text(parsed) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most ? value
        : throw Refuse(text, $"a number from {least} to {most}");

    public DateTimeOffset? Time(ParseResult parsed) =>
        Text(parsed) is not { } text ? null
        : IsoTime.Parse(text, out var hasOffset) is { } time && hasOffset ? time
        : throw Refuse(text, "a time with an offset, such as 2030-01-07T06:00+01:00");

    /// <summary>Null for anything but a time with no offset.</summary>
    public DateTime? LocalTime(ParseResult parsed) => Text(parsed) is { } text ? IsoTime.ParseLocal(text) : null;

    public string? Zone(ParseResult parsed) =>
        Text(parsed) is { } text ? SiteZones.Known(text) ?? throw Refuse(text, SiteZones.Form) : null;

    /// <summary>The member of an enumeration, boxed, or null where the option is not given.</summary>
    public object? Choice(ParseResult parsed, Type choices) =>
        Text(parsed) is not { } text ? null
        : JsonShape.Of(choices).Choice(text) ?? throw Refuse(text, "one of " + HelpName!.Replace("|", ", ", StringComparison.Ordinal));

    public string? OneOf(ParseResult parsed, string[] choices) =>
        Text(parsed) is not { } text ? null
        : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Refuse(text, $"one of {string.Join(", ", choices)}");

    private BadInputException Refuse(string text, string expected) => new($"{Name} is {Spelling.Quote(text)}. Give {expected}.");
}
