using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Storage;

/// <summary>
/// PostgreSQL cannot hold NUL or half a surrogate pair in text, nor index a very long key. Validation keeps such text out of
/// documents; this is for what gets to the store without it: the ids of a rejected message, a search, a correlation id.
/// </summary>
internal static class StorableText
{
    public static bool IsKey(string? text) => !string.IsNullOrWhiteSpace(text) && text == Clean(text);

    /// <summary>Cut to length, with a replacement character for what cannot be stored.</summary>
    public static string Clean(string text, int maxLength = RequestLimits.MaxTextLength) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text, 0, Math.Min(text.Length, maxLength))).Replace('\0', '\uFFFD');

    public static string Sentence(string text) => Clean(text, 4000);

    public static IReadOnlyList<RequestError> Errors(IReadOnlyList<RequestError> errors) =>
        [.. errors.Select(error => new RequestError(Sentence(error.Path), error.Code, Sentence(error.Message)))];
}
