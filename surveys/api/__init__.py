from surveys.api import approvals, lots, measuring, requests, ship_papers, visits

ENDPOINTS = {
    **visits.ENDPOINTS,
    **requests.ENDPOINTS,
    **measuring.ENDPOINTS,
    **lots.ENDPOINTS,
    **approvals.ENDPOINTS,
    **ship_papers.ENDPOINTS,
}
