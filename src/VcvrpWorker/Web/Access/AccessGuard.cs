using VcvrpWorker.Web.Html;

namespace VcvrpWorker.Web.Access;

/// <summary>Stands before every path but health, so that an endpoint added later is closed until someone opens it.</summary>
internal sealed class AccessGuard(RequestDelegate next, ApiKey key, KeyCheck check)
{
    public Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        if (request.Path.StartsWithSegments("/health"))
        {
            return next(context);
        }

        context.Response.OnStarting(() => KeepFromOtherSites(context.Response.Headers));
        if (!key.IsSet && RequestOrigin.WhyNotLocal(context) is { } reason)
        {
            return Refuse(context, StatusCodes.Status403Forbidden,
                $"{reason} Set Vcvrp__ApiKey on the worker to use the page and the API beyond loopback.");
        }

        // A link to the page may come from anywhere: the document holds no data, and opening it changes nothing.
        var opensPage = request.Path == "/" && HttpMethods.IsGet(request.Method);
        if (RequestOrigin.IsAnotherSite(request) && !(opensPage && RequestOrigin.IsNavigation(request)))
        {
            return Refuse(context, StatusCodes.Status403Forbidden, "The request was made by another site. Open the worker's own page.");
        }

        var signsIn = request.Path == SessionEndpoints.Path && HttpMethods.IsPost(request.Method);
        var decision = !key.IsSet || signsIn ? AccessDecision.Admitted : check.OfRequest(context);
        if (decision == AccessDecision.Admitted)
        {
            return next(context);
        }

        var refusal = KeyCheck.Refuse(
            context.Response, decision, $"Send the API key as 'Authorization: Bearer KEY' or '{ApiKey.Header}: KEY'.");
        return opensPage ? HtmlDocument.SignIn.ServeAsync(context.Response) : refusal.ExecuteAsync(context);
    }

    private static Task Refuse(HttpContext context, int status, string detail) =>
        Results.Problem(detail, statusCode: status).ExecuteAsync(context);

    private static Task KeepFromOtherSites(IHeaderDictionary headers)
    {
        headers.TryAdd("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Referrer-Policy"] = "same-origin";
        return Task.CompletedTask;
    }
}
