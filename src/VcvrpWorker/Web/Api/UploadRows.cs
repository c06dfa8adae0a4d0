using System.Globalization;
using System.Text.RegularExpressions;
using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Api;

/// <summary>
/// The store finds faults in a request, whose lines are a table's rows added up, so its paths mean nothing to whoever typed the
/// table. Each message gets the row and column in front, and the path stays as it is for programs.
/// </summary>
internal static partial class UploadRows
{
    private const string RowMark = ", row ";

    /// <param name="errors">As the store gave them.</param>
    /// <param name="locate">Turns a path into a place in the uploaded files.</param>
    public static IReadOnlyList<RequestError> Trace(IReadOnlyList<RequestError> errors, Func<string, string> locate) =>
    [
        .. errors.Select(error => RowOf(error.Path, locate) is { } place
            ? error with { Message = $"{place}: {WithRows(error.Message, locate)}" }
            : error),
    ];

    private static string? RowOf(string path, Func<string, string> locate) =>
        locate(path) is var place && place != path && place.Contains(RowMark, StringComparison.Ordinal) ? place : null;

    private static string WithRows(string message, Func<string, string> locate) => QuotationOrLine().Replace(message, match =>
        match.Groups["line"] is not { Success: true } line ? match.Value
        : !match.Groups["other"].Success && RowOf($"$.{match.Value}", locate) is { } place
            ? $"row {place[(place.LastIndexOf(RowMark, StringComparison.Ordinal) + RowMark.Length)..]}"
        : $"line {int.Parse(line.ValueSpan, CultureInfo.InvariantCulture) + 1}{match.Groups["other"].Value}");

    // What stands in quotation marks is the user's own text, and is matched only to be passed over.
    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)|\borders\[(?<line>[0-9]{1,9})\](?<other> of batch)?")]
    private static partial Regex QuotationOrLine();
}
