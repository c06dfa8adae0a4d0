using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

[JsonConverter(typeof(JsonStringEnumConverter<UnassignedReason>))]
public enum UnassignedReason
{
    [JsonStringEnumMemberName("unknown-destination")]
    UnknownDestination,

    [JsonStringEnumMemberName("unknown-item-type")]
    UnknownItemType,

    [JsonStringEnumMemberName("unreachable")]
    Unreachable,

    [JsonStringEnumMemberName("fits-no-vehicle")]
    FitsNoVehicle,

    [JsonStringEnumMemberName("too-late")]
    TooLate,

    [JsonStringEnumMemberName("visit-limit")]
    VisitLimit,

    [JsonStringEnumMemberName("fleet-exhausted")]
    FleetExhausted,

    /// <summary>It could go, but waits for a later wave at its line's hold cost.</summary>
    [JsonStringEnumMemberName("held")]
    Held,
}
