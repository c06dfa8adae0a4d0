using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

/// <summary>What to minimise once as much as possible is delivered.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Objective>))]
public enum Objective
{
    [JsonStringEnumMemberName("cost")]
    Cost,

    /// <summary>Fewest vehicles, then cost.</summary>
    [JsonStringEnumMemberName("vehicles")]
    Vehicles,
}
