from surveys.api import approvals, measuring, requests, ship_papers, visits

ENDPOINTS = {
    **visits.ENDPOINTS,
    **requests.ENDPOINTS,
    **measuring.ENDPOINTS,
    **approvals.ENDPOINTS,
    **ship_papers.ENDPOINTS,
}
