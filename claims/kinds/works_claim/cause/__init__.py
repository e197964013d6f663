"""The check of a claim's cause by calculation (Art. 3). It only advises."""
