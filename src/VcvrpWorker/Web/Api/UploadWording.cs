using System.Text.Json;
using System.Text.RegularExpressions;
using Vcvrp.Files;

namespace VcvrpWorker.Web.Api;

/// <summary>
/// The readers of files recommend options as the command line spells them. An upload has a field for each, so
/// <c>--round none</c> becomes <c>the round field (none)</c>. The page goes on from that form to its own labels.
/// </summary>
internal static partial class UploadWording
{
    private static readonly string[] Fields = FormFields.NamesOf<OrdersUpload>();

    public static ReadResult<T> InFormTerms<T>(this ReadResult<T> read) where T : class => read with
    {
        Errors = [.. read.Errors.Select(error => error with { Message = InFormTerms(error.Message) })],
        Warnings = [.. read.Warnings.Select(InFormTerms)],
    };

    private static string InFormTerms(string message) => QuotationOrOption().Replace(message, match =>
    {
        var field = JsonNamingPolicy.CamelCase.ConvertName(string.Concat(match.Groups["word"].Captures.Select(Capitalized)));
        if (!Fields.Contains(field))
        {
            return match.Value;
        }

        var article = match.Groups["article"] is { Success: true } given ? given.Value : match.Index == 0 ? "The " : "the ";
        return $"{article}{field} field{(match.Groups["value"] is { Success: true } value ? $" ({value})" : "")}";
    });

    private static string Capitalized(Capture word) => char.ToUpperInvariant(word.Value[0]) + word.Value[1..];

    // What stands in quotation marks is the user's own text, and is matched only to be passed over.
    [GeneratedRegex(
        """
        "[^"]*"
        | (?<article>the\ right\ )? (?<=^|[\s(]) - (-(?<word>[a-z]+))+
          (\ (?<value> "[^"]*" | point\ or\ comma | dmy\ or\ mdy | (none|nearest|up|dimacs)\b ))?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex QuotationOrOption();
}
