john : NP : j
walks : NP\S : walk
sings : Np\S : sing
