using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Vcvrp.Solver.Validation;

/// <summary>Rules for ids and names.</summary>
internal static class TextRules
{
    public const string ThisVehicleType = "this vehicle type";
    private const string TheSite = "the site";
    private const int ExcerptLength = 40;

    /// <summary>Whether a required id is fit to be stored, compared and quoted in a message.</summary>
    public static bool Id(this ErrorList errors, string? field, [NotNullWhen(true)] string? value)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            errors.Add(field, ErrorCodes.Required, $"{field ?? "The id"} is {(value is null ? "missing" : "blank")}. Give it some text.");
            return false;
        }

        return errors.Text(field, value);
    }

    /// <summary>What <see cref="Id"/> would say, with no fault reported.</summary>
    public static bool IsSoundId(string? value) => new ErrorList().Id(null, value);

    /// <summary>Text that is unset passes.</summary>
    public static bool Text(this ErrorList errors, string? field, string? value)
    {
        if (value is null)
        {
            return true;
        }

        if (value.Length > RequestLimits.MaxTextLength)
        {
            errors.Add(field, ErrorCodes.LimitExceeded,
                $"'{Excerpt(value)}…' has {value.Length:N0} characters. Shorten it to {RequestLimits.MaxTextLength} or fewer.");
            return false;
        }

        if (value.Contains('\0') || (value.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') && !IsWellFormed(value)))
        {
            errors.Add(field, ErrorCodes.InvalidText,
                $"'{Excerpt(value)}' holds a NUL or half a Unicode character, which cannot be stored. Remove it.");
            return false;
        }

        return true;
    }

    /// <summary>Checks an element's <c>id</c> and enters it in <paramref name="seen"/> with the element's index.</summary>
    public static void UniqueId(this ErrorList errors, string? id, int index, Dictionary<string, int> seen)
    {
        if (errors.Id("id", id) && !seen.TryAdd(id, index))
        {
            errors.Add("id", ErrorCodes.Duplicate, $"'{id}' is already the id of entry [{seen[id]}]. Give each an id of its own.");
        }
    }

    /// <summary>Checks an id that must name an entry of <paramref name="ids"/>, and returns whether it does.</summary>
    public static bool Reference(
        this ErrorList errors, string? field, string? id, Dictionary<string, int> ids, string kind, string owner = TheSite)
    {
        // With nothing to refer to, the fault of that list says it all.
        if (!errors.Id(field, id) || ids.Count == 0)
        {
            return false;
        }

        var isKnown = ids.ContainsKey(id);
        if (!isKnown)
        {
            errors.UnknownReference(field, id, kind, ids.Keys, owner);
        }

        return isKnown;
    }

    public static void UnknownReference(
        this ErrorList errors, string? field, string id, string kind, IEnumerable<string> known, string owner = TheSite,
        string? remedy = null)
    {
        remedy = NearestName.To(id, known) is { } nearest ? $"Did you mean '{nearest}'?" : remedy ?? $"Correct it, or add it to {owner}.";
        errors.Add(field, ErrorCodes.UnknownReference, $"'{id}' is not {kind} of {owner}. {remedy}");
    }

    private static bool IsWellFormed(ReadOnlySpan<char> text)
    {
        while (Rune.DecodeFromUtf16(text, out _, out var length) == OperationStatus.Done)
        {
            text = text[length..];
        }

        return text.IsEmpty;
    }

    // The message is stored too, so it must not repeat what cannot be.
    private static string Excerpt(string value) =>
        string.Concat(value.EnumerateRunes().Take(ExcerptLength).Select(rune => rune.Value == 0 ? Rune.ReplacementChar : rune));
}
