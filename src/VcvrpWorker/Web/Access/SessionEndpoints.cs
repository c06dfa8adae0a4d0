using Microsoft.AspNetCore.Mvc;

namespace VcvrpWorker.Web.Access;

/// <summary>Signing in and out of the page. Programs send the key itself, so these are not part of the API.</summary>
internal static class SessionEndpoints
{
    public const string Path = "/api/session";
    private const int MostBytes = 4096;

    public static void MapSession(this IEndpointRouteBuilder routes)
    {
        var session = routes.MapGroup(Path).ExcludeFromDescription();
        session.MapGet("", (HttpRequest request, ApiKey key) => new { SignedIn = key.HasSigned(key.SessionOf(request)) });
        session.MapPost("", SignIn).WithMetadata(new RequestSizeLimitAttribute(MostBytes));
        session.MapDelete("", (HttpContext context) =>
        {
            ApiKey.EndSession(context);
            return Results.NoContent();
        });
    }

    private static IResult SignIn(Credentials credentials, HttpContext context, KeyCheck check) =>
        check.SignIn(context, credentials.Key) is var decision and not AccessDecision.Admitted
            ? KeyCheck.Refuse(context.Response, decision, "That is not the worker's API key.")
            : Results.NoContent();

    internal sealed record Credentials(string? Key);
}
