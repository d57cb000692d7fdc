/** Finite-difference summation-by-parts operators. */
module org.shiftwave.operators.fd {}
