using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Reads any document of the contract as leniently as is safe. Bad input gives errors, never an exception.</summary>
internal static class JsonDocuments
{
    private const int MaxBytes = RequestLimits.MaxBytes;
    private const int MaxDepth = RequestLimits.MaxDepth;

    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MaxDepth,
    };

    /// <summary>A document that is well typed is not validated here. One that is not gets the validator's faults as well.</summary>
    public static ReadResult<T> Read<T>(ReadOnlyMemory<byte> bytes) where T : class
    {
        var log = new FaultLog();
        return Finish(ReadUnvalidated<T>(bytes, log), log);
    }

    /// <summary>As much of a document as could be read, with placeholders where the log has faults.</summary>
    public static T? ReadUnvalidated<T>(ReadOnlyMemory<byte> bytes, FaultLog log, Func<JsonField, string, bool>? excused = null)
        where T : class =>
        TooLarge(bytes.Length) is { } error ? log.Unreadable<T>(error) : Bind<T>(Prepare(bytes).Span, log, excused);

    /// <summary>The JSON object in these bytes, or the first thing that keeps them from being one.</summary>
    public static JsonDocument? Parse(ReadOnlyMemory<byte> bytes, out RequestError? error)
    {
        if ((error = TooLarge(bytes.Length)) is not null)
        {
            return null;
        }

        var utf8 = Prepare(bytes);
        var reader = new Utf8JsonReader(utf8.Span, Lenient);
        try
        {
            error = ExpectObject(ref reader, utf8.Span);
            return error is null
                ? JsonDocument.Parse(
                    utf8, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth })
                : null;
        }
        catch (JsonException exception)
        {
            error = Broken("$", exception);
            return null;
        }
    }

    public static RequestError? TooLarge(long bytes) => bytes <= MaxBytes
        ? null
        : new("$", FaultCodes.LimitExceeded,
            $"The document has {bytes:N0} bytes, and the limit is {MaxBytes:N0}. Send it in smaller batches.");

    /// <summary>The bytes as a JSON reader needs them. Preparing them again changes nothing.</summary>
    public static ReadOnlyMemory<byte> Prepare(ReadOnlyMemory<byte> bytes) => NonFiniteLiterals.Quote(UnicodeText.ToUtf8(bytes));

    private static ReadResult<T> Finish<T>(T? parsed, FaultLog log) where T : class
    {
        if (log.Errors.Count > 0)
        {
            log.AddValidation(parsed switch
            {
                PlanRequest request => RequestValidator.Validate(request),
                SiteUpdated update => RequestValidator.Validate(update),
                ReplanRequested replan => RequestValidator.Validate(replan),
                WaveAmended amendment => RequestValidator.Validate(amendment),
                _ => [],
            });
        }

        return log.Result(parsed);
    }

    private static T? Bind<T>(ReadOnlySpan<byte> utf8, FaultLog log, Func<JsonField, string, bool>? excused) where T : class
    {
        var binder = new JsonBinder(log, excused);
        var reader = new Utf8JsonReader(utf8, Lenient);
        try
        {
            if (ExpectObject(ref reader, utf8) is { } error)
            {
                return log.Unreadable<T>(error);
            }

            var document = (T)binder.ReadDocument(ref reader, JsonShape.Of(typeof(T)));

            // One more read throws if anything follows the document.
            return log.IsClosed || reader.Read() ? null : document;
        }
        catch (JsonException exception)
        {
            return log.Unreadable<T>(Broken(binder.Path.ToString(), exception));
        }
    }

    private static RequestError? ExpectObject(ref Utf8JsonReader reader, ReadOnlySpan<byte> utf8)
    {
        if (utf8.IndexOfAnyExcept(" \t\r\n"u8) < 0 || !reader.Read())
        {
            return new("$", FaultCodes.Unreadable, "The document is empty. Give a JSON object.");
        }

        return reader.TokenType == JsonTokenType.StartObject
            ? null
            : new("$", FaultCodes.Unreadable, $"The document is {JsonScalars.Describe(ref reader)}. Give a JSON object.");
    }

    private static RequestError Broken(string path, JsonException exception)
    {
        var where = $"line {exception.LineNumber + 1}, column {exception.BytePositionInLine + 1}";
        if (exception.Message.Contains("maximum configured depth", StringComparison.Ordinal))
        {
            return new(path, FaultCodes.LimitExceeded, $"The document nests more than {MaxDepth} levels deep at {where}. Flatten it.");
        }

        var cause = Spelling.Printable(exception.Message.Split(" LineNumber:")[0]);
        return new(path, FaultCodes.Unreadable, $"The document is not valid JSON at {where}: {cause[..Math.Min(cause.Length, 200)]}");
    }
}
