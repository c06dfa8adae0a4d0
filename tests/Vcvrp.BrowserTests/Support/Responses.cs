using System.Text.Json.Nodes;

namespace Vcvrp.BrowserTests.Support;

internal static class Responses
{
    /// <summary>The body of an answer that must have this status, and must be problem details if it is a refusal.</summary>
    public static async Task<JsonNode> ReadAsync(this HttpResponseMessage response, HttpStatusCode expected)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"Expected {expected}, got {response.StatusCode}: {text}");
        var body = JsonNode.Parse(text)!;
        if (!response.IsSuccessStatusCode)
        {
            Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
            Assert.Equal((int)expected, (int?)body["status"]);
            Assert.NotEmpty(body.Text("detail"));
        }

        return body;
    }

    public static string Text(this JsonNode body, string field) => (string?)body[field] ?? "";

    /// <summary>One field of each item of a list.</summary>
    public static string[] Each(this JsonNode body, string list, string field) =>
        [.. body[list]!.AsArray().Select(item => $"{item![field]}")];

    /// <summary>Sends a request with headers written as <c>Name: value</c>.</summary>
    public static Task<HttpResponseMessage> SendAsync(this TestWorker worker, HttpMethod method, string path, params string[] headers)
    {
        var request = new HttpRequestMessage(method, path);
        foreach (var header in headers.Select(line => line.Split(": ", 2)))
        {
            Assert.True(request.Headers.TryAddWithoutValidation(header[0], header[1]));
        }

        return worker.Client.SendAsync(request);
    }
}
