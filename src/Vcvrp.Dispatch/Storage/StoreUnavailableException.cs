namespace Vcvrp.Dispatch.Storage;

/// <summary>The database cannot be used just now. Nothing is wrong with the request, and repeating it later is safe.</summary>
public sealed class StoreUnavailableException : Exception
{
    public StoreUnavailableException(string message)
        : base(message)
    {
    }

    public StoreUnavailableException(Exception cause)
        : base($"The database is unavailable: {cause.GetBaseException().Message}", cause)
    {
    }
}
