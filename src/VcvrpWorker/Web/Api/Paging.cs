using Microsoft.AspNetCore.Mvc;
using Vcvrp.Dispatch.Reading;

namespace VcvrpWorker.Web.Api;

/// <summary>The query parameters of every list.</summary>
internal sealed record Paging([FromQuery(Name = "page")] int Page = 1, [FromQuery(Name = "pageSize")] int PageSize = 25)
{
    private const int MostPages = 1_000_000;
    private const int MostItems = 200;

    /// <summary>Runs a query that takes how many items to skip and to take.</summary>
    public async Task<Paged<T>> ReadAsync<T>(Func<int, int, Task<Page<T>>> query) =>
        (await FindAsync<T>(async (skip, take) => await query(skip, take)))!;

    /// <summary>The same for a list of something that may not exist.</summary>
    public async Task<Paged<T>?> FindAsync<T>(Func<int, int, Task<Page<T>?>> query)
    {
        Require("page", Page, MostPages);
        Require("pageSize", PageSize, MostItems);
        var found = await query((Page - 1) * PageSize, PageSize);
        return found is null ? null : new(found.Items, Page, PageSize, found.Total);
    }

    private static void Require(string name, int value, int most)
    {
        if (value < 1 || value > most)
        {
            throw new BadHttpRequestException($"{name} is {value}. Give a number from 1 to {most}.");
        }
    }
}

internal sealed record Paged<T>(IReadOnlyList<T> Items, int Page, int PageSize, int Total);
