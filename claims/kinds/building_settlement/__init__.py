"""A building on ground that consolidates in three dimensions."""
