using Microsoft.AspNetCore.Diagnostics;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Solver;

namespace VcvrpWorker.Web.Api;

/// <summary>Every refusal as problem details (RFC 9457).</summary>
internal sealed partial class Problems(ILogger<Problems> logger) : IExceptionHandler
{
    public static IResult NotFound(string detail) => Results.Problem(detail, statusCode: StatusCodes.Status404NotFound);

    public static IResult Refused(IReadOnlyList<RequestError> errors) => Results.Problem(
        $"Refused for {(errors.Count == 1 ? "one fault" : $"{errors.Count} faults")}. Mend and send again.",
        statusCode: errors[0].Code switch
        {
            "unreadable" => StatusCodes.Status400BadRequest,
            "unknown-wave" or "unknown-plan" or "unknown-trip" => StatusCodes.Status404NotFound,
            var code when code.EndsWith("-conflict", StringComparison.Ordinal) => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status422UnprocessableEntity,
        },
        extensions: [new("errors", errors)]);

    /// <summary>Gives a remedy to the refusals that the framework makes without one.</summary>
    public static void Explain(ProblemDetailsContext context) => context.ProblemDetails.Detail ??= context.ProblemDetails.Status switch
    {
        StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed => "The API is described at /api/openapi.json.",
        StatusCodes.Status413PayloadTooLarge => $"The body may have {RequestLimits.MaxBytes >> 20} MiB. Send smaller batches of one wave.",
        StatusCodes.Status415UnsupportedMediaType => "Send Content-Type: application/json, or multipart/form-data to /api/uploads.",
        StatusCodes.Status500InternalServerError => "The worker's log has the cause, under this traceId.",
        _ => null,
    };

    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        switch (exception)
        {
            case BadHttpRequestException bad:
                var detail = bad.StatusCode == StatusCodes.Status400BadRequest ? bad.Message : null;
                await Results.Problem(detail, statusCode: bad.StatusCode).ExecuteAsync(httpContext);
                return true;

            case StoreUnavailableException:
                LogStoreUnavailable(exception.Message);
                httpContext.Response.Headers.RetryAfter = "5";
                const string Away = "The database is unavailable. It is safe to try again.";
                await Results.Problem(Away, statusCode: StatusCodes.Status503ServiceUnavailable).ExecuteAsync(httpContext);
                return true;

            default:
                return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Answered 503: {Cause}")]
    private partial void LogStoreUnavailable(string cause);
}
